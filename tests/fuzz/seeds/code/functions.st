t(IN := Run.X, PT := T#1m30.5s, Q => q); (* a *) // b
w := SHL(w, n) XOR ROR(INT_TO_WORD(x), 2); x := MUX(n, 1, SEL(a, 2, 3), ABS(grid[0, n]));
