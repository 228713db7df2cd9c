IF a AND NOT b THEN x := Twice(n) MOD 3; ELSIF x > 16#FF THEN w.3 := TRUE; ELSE RETURN; END_IF;
CASE e OF Phase#Idle: e := Busy; 1..3, 7: p.low := -1; ELSE q S= a; END_CASE;
FOR i := 1 TO 3 BY 1 DO list[i] := LIMIT(0, list[i] * 2, 9); IF q THEN EXIT; END_IF; END_FOR;
