Problem:    m
Rows:       3
Columns:    7 (7 integer, 7 binary)
Non-zeros:  13
Status:     INTEGER OPTIMAL
Objective:  objective = 23 (MAXimum)

   No.   Row name        Activity     Lower bound   Upper bound
------ ------------    ------------- ------------- -------------
     1 capacity0                  75                          75 
     2 identity                19897         19897             = 
     3 objective                  23                             

   No. Column name       Activity     Lower bound   Upper bound
------ ------------    ------------- ------------- -------------
     1 x0           *              1             0             1 
     2 x1           *              1             0             1 
     3 x2           *              1             0             1 
     4 x3           *              0             0             1 
     5 x4           *              0             0             1 
     6 x5           *              0             0             1 
     7 model_4db87cba
                    *              1             0             1 

Integer feasibility conditions:

KKT.PE: max.abs.err = 0.00e+00 on row 0
        max.rel.err = 0.00e+00 on row 0
        High quality

KKT.PB: max.abs.err = 0.00e+00 on row 0
        max.rel.err = 0.00e+00 on row 0
        High quality

End of output
