testthat::test_check("sere")
