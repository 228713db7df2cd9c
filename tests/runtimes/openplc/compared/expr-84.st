PROGRAM main
VAR_INPUT in0 : BOOL; in1 : BOOL; in2 : INT; in3 : UINT; in4 : SINT; END_VAR
VAR v0 : BOOL; v1 : INT; v2 : UINT; v3 : SINT; v4 : BOOL; v5 : INT; v6 : UINT := 16#9; v7 : SINT; v8 : BOOL;
b0 : SR; b1 : CTUD; i, j : INT;  END_VAR
INITIAL_STEP St0: v0(R); v4(P1); END_STEP
STEP St1: A1(N); A0(R); END_STEP
TRANSITION  FROM St0 TO St1 := (v1 <= b1.CV); END_TRANSITION
TRANSITION (PRIORITY := 2) FROM St1 TO St0 := TRUE; END_TRANSITION
TRANSITION  FROM St1 TO St0 := (v7 < -2); END_TRANSITION
ACTION A0: b1(CV => v5, CD := in0, CU := (St0.X XOR TRUE), LD := (St0.X OR St1.X), R := (in3 >= 9)); b0(S1 := (NOT FALSE), R := MUX(v3, in0, FALSE, St1.X), Q1 => v0);END_ACTION
ACTION A1: v3 := INT_TO_SINT(in2);
 v1 := DIV((UINT_TO_INT(v6) + (in2 - in2)), b1.CV);
 v7 := SEL(v4, in4, v7);
 b1(R := UINT_TO_BOOL(in3), EN := St1.X, CD := (in3 = 1), QU => v0, CU := in0, CV => v5, ENO => v4, LD := (v8 AND in0), PV := MIN(6, v5), QD => v4);END_ACTION
END_PROGRAM
