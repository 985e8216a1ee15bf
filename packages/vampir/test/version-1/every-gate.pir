pub total;
def odd = fresh (a % 2);
odd * (odd - 1) = 0;
a * b + a / b + (a | b) + (a - b) = total;
