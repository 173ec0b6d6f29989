"""A knapsack "solver" with a classic bug: it takes items by value per weight.

    bin/packwright fuzz knapsack --against 'python3 examples/greedy.py' --against-format plain
"""
import sys
from decimal import Decimal
from fractions import Fraction

count, capacity, *numbers = map(Fraction, sys.stdin.read().split())
items = zip(numbers[0::2], numbers[1::2])
total = 0
for value, weight in sorted(items, key=lambda item: item[1] / (item[0] or 1)):
    if value > 0 and weight <= capacity:
        capacity -= weight
        total += value
print(Decimal(total.numerator) / total.denominator)
