FUNCTION fn0 : LWORD
VAR_INPUT a0 : LWORD; END_VAR
VAR_OUTPUT a1 : BOOL := TRUE; END_VAR
VAR_INPUT a2 : BOOL; END_VAR
VAR l0 : BOOL; l1 : INT; l2 : LWORD := 16#FFFFFFFFFFFFFFFF; END_VAR
l0 := (l1 = (100 + (0 / 3)));
 a1 := (l1 = (SEL(FALSE, 4, 32767) * (-3 + INT#5)));
 IF (l1 < (-(-3))) THEN a1 := (((l1 / 2) * l1) > 7);
 l0 := (l1 > l1);
 ELSE l0 := a1;
 END_IF;
a1 := LT(l1, l1);
fn0 := ((l2 AND l2) AND 30000);
END_FUNCTION
PROGRAM main
VAR_INPUT in0 : BOOL; in1 : BOOL; in2 : INT; in3 : LWORD; END_VAR
VAR v0 : BOOL; v1 : INT; v2 : LWORD := 3; v3 : BOOL; v4 : INT; v5 : LWORD; v6 : BOOL := FALSE;
b0 : CTU; b1 : SR; i, j : INT;  END_VAR
INITIAL_STEP St0: A0(N); A1(N); END_STEP
STEP St1: v6(P); A2(N); END_STEP
STEP St2: A1(N); END_STEP
TRANSITION (PRIORITY := 0) FROM St0 TO St1 := (v2 < in3); END_TRANSITION
TRANSITION (PRIORITY := 0) FROM St1 TO St2 := (in3 >= in3); END_TRANSITION
TRANSITION (PRIORITY := 1) FROM St2 TO St0 := b1.Q1; END_TRANSITION
ACTION A0: CASE (v4 + 7) OF 0, 2: v6 := FALSE;
 3..6: v5 := (v2 AND in3);
 ELSE v3 := ((b0.CV + v1) < (v1 + 32767));
 END_CASE;
 v5 := fn0(a0 := v5, a1 => v6, a2 := b0.Q); v2 := (NOT fn0(a0 := 16#4, a2 := St1.X));
END_ACTION
ACTION A1: v2 := fn0(a0 := in3, a2 := v3, ENO => v3);END_ACTION
ACTION A2: v3 := LE((v2 AND fn0(a0 := v5, a2 := b1.Q1)), (BOOL_TO_LWORD(St2.X) XOR fn0(a0 := 6, a2 := b0.Q)));
END_ACTION
END_PROGRAM
