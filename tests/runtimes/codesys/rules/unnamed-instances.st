(* An instance is set up before the first scan even if no code names it. *)
FUNCTION_BLOCK Setter
  METHOD FB_init : BOOL
    VAR_INPUT bInitRetains, bInCopyCode : BOOL; target : REFERENCE TO INT; END_VAR
    target := 5;
  END_METHOD
END_FUNCTION_BLOCK

FUNCTION_BLOCK Counted
  VAR_STAT count : INT; END_VAR
  METHOD FB_init : BOOL
    VAR_INPUT bInitRetains, bInCopyCode : BOOL; END_VAR
    count := count + 1;
  END_METHOD
END_FUNCTION_BLOCK

FUNCTION_BLOCK Outer
  VAR_OUTPUT handed, lent, kept : INT; END_VAR
  VAR setter : Setter(target := handed); driver : VendorDriver(ADR(lent)); spare : Counted; END_VAR
  METHOD Clear
    handed := 0; lent := 0; kept := 0;
  END_METHOD
END_FUNCTION_BLOCK

PROGRAM P
  VAR outer : Outer; handed, lent, kept : INT; END_VAR
  INITIAL_STEP Run: Work(N); END_STEP
  ACTION Work:
    handed := outer.handed; lent := outer.lent; kept := outer.kept; outer.Clear();
  END_ACTION
END_PROGRAM
