TYPE
my_t0 : INT (3..9);
my_t1 : my_t0 := 5;
my_t2 : (my_t2a, my_t2b, my_t2c);
END_TYPE
FUNCTION my_f : INT
VAR_INPUT a : INT; END_VAR
VAR_OUTPUT y : ARRAY [1..3] OF INT; END_VAR VAR o0, o1, o2 : INT; END_VAR
o0 := y[1];
o1 := y[2];
o2 := y[3];
my_f := o0 * 1 + o1 * 10 + o2 * 100;
END_FUNCTION
PROGRAM main
VAR_INPUT in0 : BOOL; in1 : BOOL; in2 : INT; END_VAR
VAR v0 : BOOL := FALSE; v1 : INT := -2; v2 : BOOL; v3 : INT; v4 : BOOL;
 x0 : ARRAY [1..3] OF my_t2; x1 : INT := 8; see0, see1, see2, see3 : INT; END_VAR
INITIAL_STEP St0: A0(N); END_STEP
ACTION A0:
see0 := BOOL_TO_INT(x0[1] = my_t2a);
see1 := BOOL_TO_INT(x0[3] = my_t2a);
see2 := BOOL_TO_INT(x0[2] = my_t2a);
see3 := x1;
v1 := my_f(a := 1);
END_ACTION
END_PROGRAM
