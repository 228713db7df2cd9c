x := x + 1; if a then (q <- ~ q; fun m => update m x (m n)) else skip
