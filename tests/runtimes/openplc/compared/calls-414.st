FUNCTION fn0 : BOOL
VAR_OUTPUT a2 : INT; END_VAR
VAR_INPUT a0 : INT := 3; END_VAR
VAR_OUTPUT a1 : BOOL; END_VAR
VAR l0 : BOOL; l1 : INT; l2 : TIME := T#0.5s; END_VAR
a1 := TIME_TO_BOOL(l2);
 a1 := (l2 < T#2100ms);
 l0 := a1;
a2 := (a2 * a2);
a1 := (TRUE XOR a1);
fn0 := EQ((l2 - l2), LIMIT(l2, T#700ms, l2));
END_FUNCTION
FUNCTION fn1 : BOOL
VAR_IN_OUT a1 : TIME; END_VAR
VAR_INPUT a0 : TIME; END_VAR
VAR l0 : BOOL; l1 : INT; l2 : TIME; END_VAR
l0 := fn0(a2 => l1, a0 := l1, a1 => l0); l0 := fn0(a2 => l1, a0 := l1, a1 => l0);a1 := (T#-2000ms + a0);
fn1 := (l2 = MIN(T#2s, a1));
END_FUNCTION
PROGRAM main
VAR_INPUT in0 : BOOL; in1 : BOOL; in2 : INT; in3 : TIME; END_VAR
VAR v0 : BOOL := TRUE; v1 : INT; v2 : TIME; v3 : BOOL := FALSE; v4 : INT; v5 : TIME; v6 : BOOL := FALSE;
b0 : TOF; b1 : TP; i, j : INT;  END_VAR
INITIAL_STEP St0: A0(N); A1(P1); END_STEP
STEP St1: A1(SL, T#0s300ms); END_STEP
STEP St2: A0(D, v2); END_STEP
TRANSITION  FROM St0 TO St1 := St0.T >= T#1.3s; END_TRANSITION
TRANSITION  FROM St1 TO St2 := St1.T >= T#300ms; END_TRANSITION
TRANSITION (PRIORITY := 1) FROM St2 TO St0 := St2.T = SEL(TRUE, T#500ms, T#2300ms); END_TRANSITION
ACTION A0: v2 := LIMIT(v5, in3, v5);
 v2 := (T#0.2s - T#250ms);
 v6 := ((v0 XOR (TRUE AND St0.X)) AND GE(ADD_TIME(St0.T, St0.T), (T#2300ms + v2)));
END_ACTION
ACTION A1: b0(IN := EQ(v4, 0), Q => v6, ET => v5); b1(IN := (St1.X AND St0.X), PT := (St1.T - b0.ET), Q => v3, ET => v2); v0 := ((NOT b0.Q) AND (T#2s300ms <> T#2100ms));
END_ACTION
END_PROGRAM
