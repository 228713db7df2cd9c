PROGRAM main
VAR_INPUT in0 : BOOL; in1 : BOOL; in2 : INT; in3 : TIME; END_VAR
VAR v0 : BOOL := TRUE; v1 : INT; v2 : TIME; v3 : BOOL; v4 : INT; v5 : TIME; v6 : BOOL := TRUE;
b0 : TP;  END_VAR
INITIAL_STEP St0: A0(N); A2(P0); A3(N); END_STEP
STEP St1: A1(L, T#1s0ms); END_STEP
STEP St2: A3(P0); A1(P); END_STEP
TRANSITION (PRIORITY := 2) FROM St0 TO St1 := (in3 >= St2.T); END_TRANSITION
TRANSITION  FROM St1 TO St2 := St1.T >= in3; END_TRANSITION
TRANSITION  FROM St2 TO St0 := St2.T >= St0.T; END_TRANSITION
ACTION A0: v0 := (((in1 OR St0.X) AND St0.X) OR (FALSE AND (NOT in1)));
 v4 := ((in2 MOD 7) MOD 3);
 b0(IN := (T#1000ms = T#0s0ms), PT := (St2.T * 2), Q => v6); b0(IN := (in1 OR FALSE), PT := St1.T, Q => v3, ET => v2);END_ACTION
ACTION A1: v6 := ((in3 + in3) = St2.T);
 IF (St1.X XOR b0.Q) THEN RETURN; END_IF;
END_ACTION
ACTION A2: IF (v0 OR b0.Q) THEN RETURN; END_IF;
 b0(IN := (St0.T > v5), ET => v5, Q => v3, PT := (v2 + v5));END_ACTION
ACTION A3: v6 := (((St0.T + St0.T) + (St1.T + b0.ET)) > ((St1.T + T#0ms) + (St2.T + v2)));
 v0 := ((NOT FALSE) XOR TRUE);
 v3 := (((St2.T - St1.T) + (St2.T + St1.T)) < LIMIT((St0.T + T#100ms), (St1.T / 2), (T#2000ms - b0.ET)));
END_ACTION
END_PROGRAM
