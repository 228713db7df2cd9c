PROGRAM main
  VAR_INPUT stop : BOOL; END_VAR
  VAR motor : BOOL; END_VAR
  VAR_INPUT n : INT; END_VAR
  VAR i, sum : INT; a : ARRAY [1..40] OF BOOL; END_VAR
  i := 0;
  WHILE i < n AND NOT stop DO i := i + 1; END_WHILE;
  REPEAT i := i - 1; UNTIL i <= 0 END_REPEAT;
  WHILE i <> 0 DO i := i / 2; END_WHILE;
  FOR i := 1 TO 5000 DO sum := sum + 1; END_FOR;
  motor := NOT stop;
END_PROGRAM
