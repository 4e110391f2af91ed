using Sere.Webs;

namespace Sere.Jobs;

internal sealed partial record DropOption
{
    [Parameter("Leave out these species", ValueName = "A,B")]
    public IReadOnlyList<string>? Drop { get; init; }
}

internal sealed partial record ConversionOption
{
    [Parameter("Write the web in this format, to the folder if there is one, and otherwise to standard output")]
    public WebFormat? To { get; init; }
}

/// <summary><c>sere web FILE…</c></summary>
internal static class WebJob
{
    public static Job Job { get; } =
        new(
            "web",
            "Measure observed food webs, or convert them",
            "lake.csv --drop detritus --null niche --out results",
            Work
        )
        {
            Paths = new(
                "Edge lists or matrices (CSV, text, Excel), GraphML, GML, Pajek, DOT, SCOR, cheddar folders or pools",
                AreSeveral: true,
                "FILE"
            ),
            Options =
            [
                .. ParameterSet.Of<WebReadOptions>(),
                .. ParameterSet.Of<DropOption>(),
                .. ParameterSet.Of<WebPreparation>(),
                .. ParameterSet.Of<ConversionOption>(),
                .. ParameterSet.Of<MeasuresOption>(),
                .. ParameterSet.Of<WebMeasureOptions>(),
                .. ParameterSet.Of<SensitivityOptions>(),
                .. ParameterSet.Of<SeedOption>(),
                .. ParameterSet.Of<ThreadsOption>(),
            ],
            StoredAs = run =>
                run.Parameters["paths"] is System.Text.Json.Nodes.JsonArray { Count: > 1 }
                    ? typeof(WebsResult)
                    : typeof(WebResult),
        };

    /// <summary>Writes a web to the folder, or else to standard output.</summary>
    public static void Write(FoodWeb web, WebFormat format, string title, bool isOneOfSeveral, Run run)
    {
        string within = format == WebFormat.Cheddar && isOneOfSeveral ? $"{title}/" : "";
        run.Warnings.AddRange(WebWriter.Write(web, format, title, name => run.CreateFile(within + name)));
    }

    private static Result Work(Run run)
    {
        (FoodWeb Web, WebResult Result)[] webs = ReadAll(run);
        RunFolder? folder = run.OpenFolder();
        List<UndefinedMeasures> lacks = [];
        WebResult[] results = run.Read<ConversionOption>().To is WebFormat format
            ? Convert(webs, format, run)
            : Measure(webs, run, lacks);
        if (folder is not null)
        {
            SelfLinks selfLinks = run.Peek<WebMeasureOptions>().SelfLinks;
            var view = RunView.Of(
                webs.Select(one => (one.Result.File, new Snapshot(one.Web) { SelfLinks = selfLinks }))
            );
            view.Undefined = [.. lacks.DistinctBy(lack => lack.Note())];
            view.Write(folder.Create);
        }

        Result whole = results is [WebResult only]
            ? only with
            {
                Seed = run.SeedIfUsed,
            }
            : new WebsResult(results, run.SeedIfUsed);
        return whole;
    }

    private static (FoodWeb, WebResult)[] ReadAll(Run run)
    {
        WebReadOptions options = run.Read<WebReadOptions>();
        WebFile[] files = [.. run.Paths.Select(path => WebReader.Read(path, options))];
        string[] known = [.. files.SelectMany(file => file.Web.Species).Distinct()];
        List<string> dropped = run.Species("drop", run.Peek<DropOption>().Drop, known) ?? [];
        run.Record("paths", ResultJson.Names(run.Paths));
        List<(FoodWeb, WebResult)> webs = [];
        foreach ((WebFile file, string path) in files.Zip(run.Paths))
        {
            run.Use(file.Files, file.Warnings);
            (FoodWeb web, string change) = run.Read<WebPreparation>().Apply(file.Web, dropped);
            string reading = Job.Respell(file.Reading + change);
            webs.Add((web, new(path, Spelling.SnakeCase(file.Format), reading, web.Count, web.Links.Count)));
        }

        return [.. webs];
    }

    private static WebResult[] Measure((FoodWeb Web, WebResult Result)[] webs, Run run, List<UndefinedMeasures> lacks)
    {
        WebAnalysis[] analyses = run.Compute("Randomizing", execution =>
            webs.Select(one => new WebAnalysis(one.Result.File, one.Web, run, execution)).ToArray()
        );
        foreach (WebAnalysis analysis in analyses)
        {
            string prefix = webs.Length > 1 ? $"{analysis.Name}: " : "";
            run.Warnings.AddRange(analysis.Warnings.Select(warning => prefix + warning));
            run.Explanations.AddRange(analysis.Lacks.Select(lack => prefix + lack.Note()));
            lacks.AddRange(analysis.Lacks);
        }

        if (run.Folder is not null)
        {
            WebAnalysis.WriteTables(analyses, run.Folder);
        }

        return [.. webs.Zip(analyses, (one, analysis) => analysis.AddTo(one.Result))];
    }

    private static WebResult[] Convert((FoodWeb Web, WebResult Result)[] webs, WebFormat format, Run run)
    {
        HashSet<string> titles = new(StringComparer.OrdinalIgnoreCase);
        foreach ((FoodWeb web, WebResult result) in webs)
        {
            string stem = Path.GetFileNameWithoutExtension(
                Path.TrimEndingDirectorySeparator(Path.GetFullPath(result.File))
            );
            string title = Enumerable
                .Range(1, webs.Length)
                .Select(copy => copy == 1 ? stem : $"{stem}-{copy}")
                .First(titles.Add);
            run.Warnings.AddRange(WebChecks.Warnings(web));
            Write(web, format, title, webs.Length > 1, run);
        }

        return [.. webs.Select(one => one.Result)];
    }
}
