TYPE
my_t0 : STRUCT f0 : INT := 4; f1 : INT := 6; END_STRUCT;
my_t1 : INT (3..9) := 3;
my_t2 : ARRAY [1..3] OF my_t1 := [4, 6];
my_t3 : ARRAY [1..3] OF INT := [2(5)];
END_TYPE
FUNCTION my_f : INT
VAR_INPUT a : INT; END_VAR
VAR_OUTPUT y : my_t0; END_VAR VAR o0, o1 : INT; END_VAR
o0 := y.f1;
o1 := y.f0;
my_f := o0 * 1 + o1 * 10;
END_FUNCTION
PROGRAM main
VAR_INPUT in0 : BOOL; in1 : BOOL; in2 : INT; END_VAR
VAR v0 : BOOL; v1 : INT; v2 : BOOL; v3 : INT := 16#9; v4 : BOOL := FALSE;
 x0 : my_t2 := [3, 4, 5]; x1 : INT := 9; see0, see1, see2, see3 : INT; END_VAR
INITIAL_STEP St0: A0(N); END_STEP
ACTION A0:
see0 := x0[2];
see1 := x0[1];
see2 := x1;
see3 := x0[3];
v1 := my_f(a := 1);
END_ACTION
END_PROGRAM
