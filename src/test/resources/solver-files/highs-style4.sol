Model status
Optimal

# Primal solution values
Feasible
Objective 23
# Columns -4
x0 1 0
x1 1 1
x2 1 2
model_4db87cba 1 6
