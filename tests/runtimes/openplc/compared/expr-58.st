PROGRAM main
VAR_INPUT in0 : BOOL; in1 : BOOL; in2 : INT; in3 : DWORD; in4 : USINT; END_VAR
VAR v0 : BOOL; v1 : INT := 5; v2 : DWORD := 4; v3 : USINT := 100; v4 : BOOL; v5 : INT; v6 : DWORD := 7; v7 : USINT := 16#80; v8 : BOOL := FALSE;
 i, j : INT; arr : ARRAY [0..2] OF USINT;  END_VAR
INITIAL_STEP St0: A0(N); A0(N); END_STEP
STEP St1: v4(N); v4(P0); END_STEP
TRANSITION  FROM St0 TO St1 := (in1 XOR TRUE); END_TRANSITION
TRANSITION  FROM St1 TO St0 := TRUE; END_TRANSITION
TRANSITION (PRIORITY := 1) FROM St1 TO St0 := St0.X; END_TRANSITION
ACTION A0: v1 := ((v1 * 3) + (in2 + v1));
 IF St0.X THEN j := 0; REPEAT j := j + 1; IF (St0.X OR St0.X) THEN EXIT; END_IF;
 UNTIL j >= 2 END_REPEAT;
 arr[LIMIT(0, v1, 2)] := ((6 * arr[LIMIT(0, v1, 2)]) MOD v7);
  END_IF;
 IF ((v3 = arr[0]) XOR v4) THEN v1 := v5;
 CASE (v5 - v5) OF 0, 2: v5 := (in2 / 3);
 3..6: v3 := (ABS(5) MOD 7);
 ELSE v7 := (arr[0] MOD 7);
 END_CASE;
 ELSE v4 := ((v1 * v5) >= ABS(2));
 END_IF;
END_ACTION
ACTION A1: IF SEL((St1.X XOR TRUE), (v4 OR FALSE), (St1.X AND TRUE)) THEN v6 := MIN(DWORD#8, v2);
 v1 := (16#0 * ADD(-4, in2));
  END_IF;
 v3 := ADD(in4, in4);
 FOR j := 0 TO 3 BY 2 DO v8 := St1.X;
 v1 := v1 + j; END_FOR;
END_ACTION
END_PROGRAM
