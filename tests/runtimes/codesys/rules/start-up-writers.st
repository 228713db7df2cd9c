(* No task runs these, but the runtime does before the first scan. *)
VAR_GLOBAL mode, level, spare : INT; tank : Tank; END_VAR

{attribute 'call_after_global_init_slot' := '50000'}
FUNCTION Boot : BOOL
  mode := 3;
END_FUNCTION

FUNCTION_BLOCK Tank
  METHOD FB_init : BOOL
    VAR_INPUT bInitRetains, bInCopyCode : BOOL; END_VAR
    level := 5;
  END_METHOD
END_FUNCTION_BLOCK

PROGRAM P
  VAR x, y, z : INT; END_VAR
  INITIAL_STEP Run: Work(N); END_STEP
  ACTION Work:
    x := mode; y := level; z := spare; mode := 0; level := 0; spare := 0;
  END_ACTION
END_PROGRAM
