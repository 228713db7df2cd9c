(* Another program reaches a VAR_STAT through an instance of P's, and never names its type. *)
FUNCTION_BLOCK Tally
  VAR_STAT count : INT; END_VAR
  VAR_OUTPUT seen : INT; END_VAR
  seen := count; count := 0;
  METHOD Raise
    count := 5;
  END_METHOD
END_FUNCTION_BLOCK

PROGRAM Other
  P.offered.Raise();
END_PROGRAM

PROGRAM P
  VAR_INPUT offered : Tally; END_VAR
  VAR own : Tally; END_VAR
  INITIAL_STEP Run: Work(N); END_STEP
  ACTION Work:
    own();
  END_ACTION
END_PROGRAM
