Columns
    Index Status        Lower        Upper       Primal         Dual  Type        Name
        0                   0            1                            Integer     x0
        1                   0            1                            Integer     x1
        2                   0            1                            Integer     x2
        3                   0            1                            Integer     x3
        4                   0            1                            Integer     x4
        5                   0            1                            Integer     x5
        6                   0            1                            Integer     model_4db87cba
Rows
    Index Status        Lower        Upper       Primal         Dual  Name
        0                -inf           75                            capacity0
        1               19897        19897                            identity

Model status: Time limit reached

Objective value: inf
