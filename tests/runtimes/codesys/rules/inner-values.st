FUNCTION_BLOCK Inner
  VAR_INPUT gain : INT; END_VAR
  METHOD FB_init : BOOL
    VAR_INPUT bInitRetains, bInCopyCode : BOOL; END_VAR
    gain := 1;
  END_METHOD
END_FUNCTION_BLOCK

FUNCTION_BLOCK Outer
  VAR_OUTPUT of_given, of_plain : INT; END_VAR
  VAR given : Inner := (gain := 9); plain : Inner; END_VAR
  METHOD FB_init : BOOL
    VAR_INPUT bInitRetains, bInCopyCode : BOOL; END_VAR
    of_given := given.gain; of_plain := plain.gain;
  END_METHOD
END_FUNCTION_BLOCK

PROGRAM P
  VAR outer : Outer; x, y : INT; END_VAR
  INITIAL_STEP Run: Work(N); END_STEP
  ACTION Work:
    x := outer.of_given; y := outer.of_plain;
  END_ACTION
END_PROGRAM
