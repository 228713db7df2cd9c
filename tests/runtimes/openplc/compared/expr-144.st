PROGRAM main
VAR_INPUT in0 : BOOL; in1 : BOOL; in2 : INT; in3 : BYTE; in4 : SINT; END_VAR
VAR v0 : BOOL := TRUE; v1 : INT; v2 : BYTE := 16#3; v3 : SINT; v4 : BOOL := TRUE; v5 : INT; v6 : BYTE := 7; v7 : SINT := -3; v8 : BOOL;
b0 : CTD; b1 : RS; i, j : INT; arr : ARRAY [0..2] OF SINT;  END_VAR
INITIAL_STEP St0: A0(N); A0(N); END_STEP
STEP St1: v0(N); v0(N); END_STEP
STEP St2: v4(N); A1(N); END_STEP
TRANSITION  FROM St0 TO St1 := (NOT FALSE); END_TRANSITION
TRANSITION  FROM St1 TO St2 := v0; END_TRANSITION
TRANSITION  FROM St2 TO St0 := (in2 > v5); END_TRANSITION
ACTION A0: CASE (arr[LIMIT(0, in2, 2)] * in4) OF 0, 2: v4 := (in2 > in2);
 3..6: v5 := ((MIN(5, v1) - b0.CV) + 3);
 ELSE b1(S := GE(v3, v3), R1 := (v7 <= v3)); END_CASE;
 IF ((b0.CV * b0.CV) <> (in2 + v1)) THEN v0 := ((v8 OR (in2 >= 100)) AND ((v5 = in2) AND SEL(FALSE, in0, b1.Q1)));
 ELSE b0(CD := (in4 <= 4), LD := (arr[LIMIT(0, v5, 2)] < 5), PV := MUX(v3, -32208, b0.CV, b0.CV), CV => v1); END_IF;
 v2 := v6;
 v2 := MAX(in3, in3);
END_ACTION
ACTION A1: b0(CD := in1, PV := (-(v5)), Q => v4, LD := (in0 AND b0.Q)); b1(Q1 => v4, R1 := FALSE, S := LE(b0.CV, b0.CV)); IF (v6 <> (in3 AND 16#FF)) THEN b1(Q1 => v8, R1 := (v2 > v2), S := (in3 <= 0)); IF (NOT (TRUE AND FALSE)) THEN v4 := SINT_TO_BOOL((v3 * arr[1]));
 ELSE v0 := (TRUE AND (FALSE XOR in1));
 END_IF;
 ELSE v7 := ABS(((-(v3)) MOD v7));
 END_IF;
END_ACTION
END_PROGRAM
