PROGRAM main
VAR_INPUT in0 : BOOL; in1 : BOOL; in2 : INT; in3 : TIME; END_VAR
VAR v0 : BOOL; v1 : INT := 4; v2 : TIME := T#0.25s; v3 : BOOL := FALSE; v4 : INT := -1; v5 : TIME; v6 : BOOL;
b0 : TOF; b1 : TP;  END_VAR
INITIAL_STEP St0: A0(SD, in3); END_STEP
STEP St1: v6(N); END_STEP
TRANSITION  FROM St0 TO St1 := TIME_TO_BOOL(in3); END_TRANSITION
TRANSITION (PRIORITY := 0) FROM St1 TO St0 := St1.T >= T#2s; END_TRANSITION
TRANSITION (PRIORITY := 1) FROM St0 TO St1 := (T#2s >= St1.T); END_TRANSITION
ACTION A0: v5 := (in3 + b1.ET);
 b1(PT := (in3 - T#0s), Q => v3, ET => v2, EN := v3); v4 := TIME_TO_INT(v5);
 v1 := (((v4 - v4) * (in2 + v1)) * INT#1);
END_ACTION
ACTION A1: CASE v4 OF 0, 2: v5 := (INT_TO_TIME(v1) + ((b1.ET / 2) - T#0ms));
 3..6: v1 := MIN((3 + in2), (in2 + v4));
 ELSE v1 := (LIMIT((v1 / 3), v1, (10922 - INT#16#1)) + MAX(MIN(v4, INT#3), (8 + v4)));
 END_CASE;
 b0(PT := (T#2s - T#500ms), ET => v2, EN := FALSE); v1 := BOOL_TO_INT(FALSE);
 v1 := (DIV((in2 MOD 2), in2) + ((-3 + v4) + (32767 * v4)));
END_ACTION
END_PROGRAM
