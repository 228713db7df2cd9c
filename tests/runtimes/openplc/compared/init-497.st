TYPE
my_t0 : ARRAY [1..3] OF INT := [1(3), 1(5)];
my_t1 : STRUCT f0 : my_t0; f1 : INT := 5; END_STRUCT;
my_t2 : STRUCT f0 : my_t0; f1 : ARRAY [1..3] OF INT; END_STRUCT;
END_TYPE
FUNCTION_BLOCK my_f
VAR_OUTPUT q : INT; END_VAR
VAR_OUTPUT y : INT (3..9); END_VAR VAR o0 : INT; END_VAR
o0 := y;
q := o0 * 1;
END_FUNCTION_BLOCK
PROGRAM main
VAR_INPUT in0 : BOOL; in1 : BOOL; in2 : INT; END_VAR
VAR v0 : BOOL; v1 : INT; v2 : BOOL := FALSE; v3 : INT := 8; v4 : BOOL;
 x0 : my_t1; x1 : my_t0; u : my_f; see0, see1, see2, see3, see4, see5, see6 : INT; END_VAR
INITIAL_STEP St0: A0(N); END_STEP
ACTION A0:
see0 := x1[2];
see1 := x0.f0[1];
see2 := x1[3];
see3 := x0.f0[2];
see4 := x0.f0[3];
see5 := x0.f1;
see6 := x1[1];
u(q => v1);
END_ACTION
END_PROGRAM
