PROGRAM main
VAR_INPUT in0 : BOOL; in1 : BOOL; in2 : INT; in3 : ULINT; in4 : BYTE; END_VAR
VAR v0 : BOOL; v1 : INT := -2; v2 : ULINT; v3 : BYTE := 16#6; v4 : BOOL := FALSE; v5 : INT := -2; v6 : ULINT := 2; v7 : BYTE; v8 : BOOL;
 i, j : INT;  END_VAR
INITIAL_STEP St0: A0(N); A1(N); A1(N); END_STEP
ACTION A0: v2 := INT_TO_ULINT(SEL((v6 < v2), v1, (6 - -16885)));
 v6 := INT_TO_ULINT(v5);
 v4 := (in4 <> 16#2);
END_ACTION
ACTION A1: v0 := (NOT in1);
 v8 := SEL(St0.X, TRUE, v0);
 v4 := (TRUE AND in0);
 IF SEL(LT(v6, 3), (v6 > v6), (in1 AND FALSE)) THEN v2 := (3 / 3);
 ELSE v7 := SHL(in4, 5);
 END_IF;
END_ACTION
END_PROGRAM
