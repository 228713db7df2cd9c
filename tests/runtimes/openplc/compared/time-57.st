PROGRAM main
VAR_INPUT in0 : BOOL; in1 : BOOL; in2 : INT; in3 : TIME; END_VAR
VAR v0 : BOOL; v1 : INT := -1; v2 : TIME := T#2100ms; v3 : BOOL; v4 : INT := 6; v5 : TIME := T#2s; v6 : BOOL := FALSE;
  END_VAR
INITIAL_STEP St0: v6(N); v6(D, T#2000ms); END_STEP
STEP St1: A1(R); A1(SL, in3); END_STEP
STEP St2: A1(SL, T#1000ms); A0(L, T#-2300ms); END_STEP
TRANSITION  FROM St0 TO St1 := St0.T > in3; END_TRANSITION
TRANSITION  FROM St1 TO St2 := St1.T >= v5; END_TRANSITION
TRANSITION (PRIORITY := 2) FROM St2 TO St0 := St2.T >= St0.T; END_TRANSITION
ACTION A0: IF FALSE THEN v1 := SEL(St2.X, LIMIT((4 * v1), SEL(v0, 16#7FFF, -1), (in2 - v4)), (ABS(v1) * in2));
 v2 := St0.T;
  END_IF;
 IF (St1.T < v5) THEN RETURN; END_IF;
END_ACTION
ACTION A1: v4 := SUB(in2, v1);
 CASE (v4 - v4) OF 0, 2: v4 := BOOL_TO_INT(((v6 OR in0) XOR (FALSE XOR v6)));
 3..6: v3 := ((St0.T - v5) > (T#200ms * 2));
 ELSE v5 := ((v5 - (T#1500ms + v5)) + MIN((v5 + St2.T), (v5 + St1.T)));
 END_CASE;
 v5 := (((v2 + T#1s500ms) + (T#0s250ms + T#0ms)) - (T#300ms * 2));
END_ACTION
ACTION A2: CASE v4 OF 0, 2: v2 := (((v5 - in3) + (St2.T / 4)) + T#200ms);
 3..6: v6 := ((v4 * v1) <> (-3 - in2));
 ELSE v0 := (St0.T <> T#2.1s);
 END_CASE;
 v5 := MAX(v2, T#2100ms);
END_ACTION
END_PROGRAM
