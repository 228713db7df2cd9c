(* It is open whether a struct's value starts from the one that an alias or an outer struct gives it. *)
TYPE Inner : STRUCT a, b : INT; END_STRUCT END_TYPE
TYPE Outer : STRUCT part : Inner := (a := 1); END_STRUCT END_TYPE

PROGRAM P
  VAR
    plain : Outer; layered : Outer := (part := (b := 2));
  END_VAR
  INITIAL_STEP Run: Work(N); END_STEP
  ACTION Work:
    ;
  END_ACTION
END_PROGRAM
