FUNCTION fn0 : BOOL
VAR_OUTPUT a1 : INT; END_VAR
VAR_INPUT a0 : INT; END_VAR
VAR_OUTPUT a2 : BOOL; END_VAR
VAR_INPUT a3 : BYTE; END_VAR
VAR l0 : BOOL; l1 : INT := -3; l2 : BYTE; END_VAR
IF ((a3 <= l2) AND (a3 >= a3)) THEN a2 := INT_TO_BOOL(32767);
 a1 := DIV(EN := TRUE, IN1 := a1, IN2 := l1, ENO => a2);  END_IF;
a1 := (a1 MOD 7);
fn0 := BYTE_TO_BOOL(2);
END_FUNCTION
FUNCTION_BLOCK fb0
VAR_INPUT a0 : BYTE; END_VAR
VAR l0 : BOOL; l1 : INT; l2 : BYTE := 8; END_VAR
l0 := fn0(a0 := l1, EN := l0, a1 => l1, a3 := a0, a2 => l0);END_FUNCTION_BLOCK
FUNCTION_BLOCK fb1
VAR_INPUT a0 : BOOL; END_VAR
VAR l0 : BOOL := FALSE; l1 : INT := 3; l2 : BYTE; END_VAR
l0 := fn0(a0 := l1, a3 := l2, a1 => l1, EN := a0, a2 => l0);END_FUNCTION_BLOCK
PROGRAM main
VAR_INPUT in0 : BOOL; in1 : BOOL; in2 : INT; in3 : BYTE; END_VAR
VAR v0 : BOOL; v1 : INT; v2 : BYTE := 16#7; v3 : BOOL; v4 : INT; v5 : BYTE; v6 : BOOL := FALSE;
u0 : fb0; u1 : fb1; i, j : INT; arr : ARRAY [1..3] OF INT;  END_VAR
INITIAL_STEP St0: A0(N); v0(N); v0(N); END_STEP
STEP St1: A1(N); v6(N); END_STEP
STEP St2: v0(N); v3(P); END_STEP
TRANSITION  FROM St0 TO St1 := SEL(St0.X, St2.X, in1); END_TRANSITION
TRANSITION  FROM St1 TO St1 := BYTE_TO_BOOL(v5); END_TRANSITION
TRANSITION  FROM St2 TO St0 := (in1 OR St2.X); END_TRANSITION
TRANSITION  FROM St0 TO St1 := (in2 = INT#16#5); END_TRANSITION
ACTION A0: v6 := St0.X;
 v6 := fn0(a1 => v1, a0 := v1, a2 => v3, a3 := 16#8, EN := in1); v6 := fn0(a1 => v1, a3 := in3, a2 => v3);END_ACTION
ACTION A1: v3 := (NOT in0);
 v3 := TRUE;
 v2 := ((v2 AND MIN(v5, BYTE#255)) XOR BOOL_TO_BYTE((FALSE AND v6)));
END_ACTION
ACTION A2: v3 := fn0(a0 := v1, a3 := MIN(v5, (v2 XOR v2)), EN := v3);
 IF ((v5 XOR in3) <= SEL(TRUE, in3, v5)) THEN u0(a0 := INT_TO_BYTE(arr[1]), ENO => v6); ELSE v6 := fn0(a1 => v4, a0 := v4, a3 := v2, EN := v6); END_IF;
END_ACTION
END_PROGRAM
