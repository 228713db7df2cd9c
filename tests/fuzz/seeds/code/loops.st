WHILE i < 3 DO i := i + 1; CONTINUE; END_WHILE;
REPEAT x := x / n; UNTIL x <= 0 END_REPEAT;
