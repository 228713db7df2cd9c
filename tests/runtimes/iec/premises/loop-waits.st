PROGRAM main
  VAR_INPUT stop : BOOL; END_VAR
  VAR motor : BOOL; END_VAR
  VAR_INPUT n : INT; END_VAR
  VAR i, sum : INT; a : ARRAY [1..40] OF BOOL; END_VAR
  WHILE stop DO sum := 0; END_WHILE;
  motor := NOT stop;
END_PROGRAM
