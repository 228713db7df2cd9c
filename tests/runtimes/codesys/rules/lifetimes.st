(* VAR_STAT is one variable for all callers, VAR_INST one for each instance, and VAR_TEMP the body's alone. *)
VAR_GLOBAL scratch : INT; END_VAR

FUNCTION Ticket : INT
  VAR_STAT last : INT; END_VAR
  last := (last + 1) MOD 2;
  Ticket := last;
END_FUNCTION

FUNCTION Shared : INT
  VAR_STAT last : INT; END_VAR
  last := (last + 1) MOD 2;
  Shared := last;
END_FUNCTION

PROGRAM Other
  Shared();
END_PROGRAM

FUNCTION Early : INT
  VAR a : INT := b; b : INT := 3; END_VAR
  Early := a;
END_FUNCTION

FUNCTION_BLOCK Box
  VAR inside : INT; END_VAR
  VAR_TEMP scratch : INT; END_VAR
  METHOD Note
    scratch := 8;
  END_METHOD
  ACTION Own:
    scratch := 2; inside := scratch;
  END_ACTION
  Own();
  Note();
END_FUNCTION_BLOCK

PROGRAM P
  VAR
    a, b, c, d, e : INT; box : Box;
  END_VAR
  INITIAL_STEP Run: Work(N); END_STEP
  ACTION Work:
    a := Ticket(); b := Ticket(); c := Shared(); d := Shared(); e := Early(); box();
  END_ACTION
END_PROGRAM
