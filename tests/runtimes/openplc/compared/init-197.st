TYPE
my_t0 : INT (3..9) := 8;
my_t1 : (my_t1a, my_t1b, my_t1c) := my_t1c;
my_t2 : ARRAY [1..3] OF INT;
my_t3 : STRUCT f0 : my_t2 := [6, 7, 6]; f1 : my_t1 := my_t1b; END_STRUCT;
END_TYPE
FUNCTION my_f : INT
VAR_INPUT a : INT; END_VAR
VAR y : my_t1; END_VAR VAR o0 : INT; END_VAR
o0 := BOOL_TO_INT(y = my_t1a);
my_f := o0 * 1;
END_FUNCTION
PROGRAM main
VAR_INPUT in0 : BOOL; in1 : BOOL; in2 : INT; END_VAR
VAR v0 : BOOL; v1 : INT; v2 : BOOL; v3 : INT := 100; v4 : BOOL := FALSE;
 x0 : my_t3; x1 : my_t3; see0, see1, see2, see3, see4, see5, see6, see7 : INT; END_VAR
INITIAL_STEP St0: A0(N); END_STEP
ACTION A0:
see0 := BOOL_TO_INT(x1.f1 = my_t1a);
see1 := x1.f0[2];
see2 := x1.f0[1];
see3 := x0.f0[1];
see4 := x0.f0[3];
see5 := x0.f0[2];
see6 := BOOL_TO_INT(x0.f1 = my_t1a);
see7 := x1.f0[3];
v1 := my_f(a := 1);
END_ACTION
END_PROGRAM
