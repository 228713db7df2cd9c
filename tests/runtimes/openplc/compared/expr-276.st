PROGRAM main
VAR_INPUT in0 : BOOL; in1 : BOOL; in2 : INT; in3 : UDINT; in4 : DINT; END_VAR
VAR v0 : BOOL; v1 : INT := 4; v2 : UDINT := 0; v3 : DINT; v4 : BOOL := FALSE; v5 : INT := 5; v6 : UDINT; v7 : DINT := 7; v8 : BOOL;
b0 : CTUD; i, j : INT; arr : ARRAY [-1..1] OF DINT;  END_VAR
INITIAL_STEP St0: A0(N); A0(N); A0(P1); END_STEP
STEP St1: A0(N); END_STEP
TRANSITION  FROM St0 TO St1 := (FALSE AND St0.X); END_TRANSITION
TRANSITION  FROM St1 TO St0 := (NOT St0.X); END_TRANSITION
TRANSITION  FROM St0 TO St1 := (in3 > UDINT#1); END_TRANSITION
ACTION A0: b0(CU := (in4 >= arr[LIMIT(-1, v1, 1)]), CD := GE(v5, b0.CV), R := (in3 <= UDINT#7), LD := (TRUE OR b0.QU), PV := (b0.CV / 7), QU => v8, QD => v0, CV => v1, EN := in0); v0 := (in0 AND FALSE);
 v6 := in3;
 b0(CV => v1, PV := MUX(v1, 8, v5, b0.CV), LD := (v8 XOR in1), QU => v0, CU := v4, CD := (in3 = in3), R := (v1 <> -32767), QD => v0);END_ACTION
ACTION A1: b0(CV => v1, ENO => v0, CU := (v2 >= in3), CD := FALSE, R := (St0.X AND v4), PV := SUB(in2, b0.CV)); v2 := (6 / 100);
 j := 0; REPEAT j := j + 1; v8 := (v5 < UDINT_TO_INT(v6));
 UNTIL j >= 2 END_REPEAT;
END_ACTION
END_PROGRAM
