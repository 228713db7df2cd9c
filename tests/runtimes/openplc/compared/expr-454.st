PROGRAM main
VAR_INPUT in0 : BOOL; in1 : BOOL; in2 : INT; in3 : UINT; in4 : DWORD; END_VAR
VAR v0 : BOOL; v1 : INT; v2 : UINT := 1; v3 : DWORD; v4 : BOOL := FALSE; v5 : INT := -3; v6 : UINT; v7 : DWORD; v8 : BOOL;
b0 : CTUD; b1 : R_TRIG; i, j : INT;  END_VAR
INITIAL_STEP St0: A0(N); A0(N); END_STEP
STEP St1: A0(N); A1(N); END_STEP
STEP St2: v8(N); END_STEP
TRANSITION  FROM St0 TO St1 := (v3 <= 16#8); END_TRANSITION
TRANSITION  FROM St1 TO St2 := (v7 <= v3); END_TRANSITION
TRANSITION  FROM St2 TO St0 := SEL(St2.X, St0.X, in1); END_TRANSITION
TRANSITION  FROM St0 TO St1 := (FALSE OR St1.X); END_TRANSITION
ACTION A0: v3 := MAX(in4, v7);
END_ACTION
ACTION A1: v5 := (v1 - v1);
 v2 := (DWORD_TO_UINT(in4) + (v6 + v2));
 b1(EN := in0, CLK := SEL(b1.Q, St0.X, St0.X), Q => v4); v7 := (NOT v3);
END_ACTION
ACTION A2: b0(CU := (St1.X AND St0.X), PV := (v5 + v1), QU => v8, QD => v8, CD := (b1.Q AND TRUE), LD := (v2 >= v2), R := GE(v7, 16#5)); IF GE(in3, INT_TO_UINT(INT#6)) THEN FOR j := 1 TO 6  DO b0(CV => v5, CU := (St2.X AND St1.X), R := (St1.X OR v4), QU => v8, ENO => v4, PV := DIV(b0.CV, b0.CV), LD := EQ(v7, in4), QD => v8, CD := (v6 > v2)); v1 := v1 + j; END_FOR;
 FOR j := 0 TO 0 BY -2 DO v6 := LIMIT(((v2 * in3) + (in3 + 7)), ((UINT#6 + v6) / 3), SEL((v0 OR FALSE), 7, (3 + v6)));
 v5 := v5 + j; END_FOR;
 ELSE v1 := MIN(BOOL_TO_INT((v2 <= 5)), BOOL_TO_INT((v7 <> v3)));
 END_IF;
END_ACTION
END_PROGRAM
