VAR_GLOBAL CONSTANT seed : INT := 8; END_VAR

TYPE Pair : STRUCT seed : INT := 4; copy : INT := seed; END_STRUCT; END_TYPE

PROGRAM P
  VAR_OUTPUT last, copied : INT; END_VAR
  VAR
    sevens : ARRAY[0..3] OF INT := [Missing(7)];
    both : Pair;
  END_VAR
  last := sevens[3];
  copied := both.copy;
END_PROGRAM
