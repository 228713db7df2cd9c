(* MUX runs its last input for an index out of range. How often the step of a FOR is computed is open. *)
FUNCTION_BLOCK Tally
  VAR seen : INT; END_VAR
  METHOD Note : INT
    seen := MIN(seen + 1, 100);
    Note := 1;
  END_METHOD
END_FUNCTION_BLOCK

PROGRAM P
  VAR
    first, last, stride : Tally; far, x, i : INT;
  END_VAR
  INITIAL_STEP Run: Work(N); END_STEP
  ACTION Work:
    far := 7; x := MUX(far, first.Note(), last.Note());
    FOR i := 1 TO 2 BY stride.Note() DO x := i; END_FOR;
  END_ACTION
END_PROGRAM
