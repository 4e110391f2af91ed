// The entry to the native executable, which holds the whole command once for each kind of processor.

typedef int Main(int argc, char **argv);
typedef void Constructor(int argc, char **argv, char **environment);

int main(int argc, char **argv)
{
#ifdef __x86_64__
    extern Main main_x86_64_v2, main_x86_64_v3;
    int has_avx2 = __builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma") && __builtin_cpu_supports("bmi2");
    return has_avx2 ? main_x86_64_v3(argc, argv) : main_x86_64_v2(argc, argv);
#else
    extern Main main_armv8_a;
    return main_armv8_a(argc, argv);
#endif
}

static void construct(int argc, char **argv, char **environment)
{
    extern Constructor *__init_array_start[], *__init_array_end[];
    for (Constructor **next = __init_array_start; next < __init_array_end; next++)
    {
        (*next)(argc, argv, environment);
    }
}

// Before 2.34, glibc runs a program's constructors only if it is handed a function that does so. Later versions run
// that function too, but their start-up code no longer hands one over.
int __wrap___libc_start_main(Main *run, int argc, char **argv, void *init, void *fini, void *loader_fini, void *stack)
{
    extern int __real___libc_start_main(Main *, int, char **, Constructor *, void *, void *, void *);
    return __real___libc_start_main(run, argc, argv, construct, fini, loader_fini, stack);
}
