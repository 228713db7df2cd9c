TYPE
my_t0 : INT;
my_t1 : STRUCT f0 : my_t0; f1 : INT := 6; END_STRUCT;
my_t2 : STRUCT f0 : my_t1 := (f1 := 5); f1 : my_t0 := 9; END_STRUCT;
my_t3 : INT (3..9);
END_TYPE
FUNCTION_BLOCK my_f
VAR_OUTPUT q : INT; END_VAR
VAR_OUTPUT y : my_t0 := 9; END_VAR VAR o0 : INT; END_VAR
o0 := y;
q := o0 * 1;
END_FUNCTION_BLOCK
PROGRAM main
VAR_INPUT in0 : BOOL; in1 : BOOL; in2 : INT; END_VAR
VAR v0 : BOOL; v1 : INT := 9; v2 : BOOL := FALSE; v3 : INT; v4 : BOOL := TRUE;
 x0 : ARRAY [1..3] OF my_t2 := [1()]; x1 : my_t0; u : my_f; see0, see1, see2, see3, see4, see5, see6, see7 : INT; END_VAR
INITIAL_STEP St0: A0(N); END_STEP
ACTION A0:
see0 := x0[3].f1;
see1 := x0[2].f0.f0;
see2 := x0[1].f1;
see3 := x0[2].f1;
see4 := x0[1].f0.f1;
see5 := x1;
see6 := x0[3].f0.f1;
see7 := x0[1].f0.f0;
u(q => v1);
END_ACTION
END_PROGRAM
