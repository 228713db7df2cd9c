PROGRAM main
  VAR_INPUT stop : BOOL; END_VAR
  VAR motor : BOOL; END_VAR
  VAR speed AT %MW0 : INT; limit AT %MW1 : INT; apart AT %MW4 : INT; END_VAR
  speed := 5;
  limit := 9;
  apart := 1;
  motor := NOT stop;
END_PROGRAM
