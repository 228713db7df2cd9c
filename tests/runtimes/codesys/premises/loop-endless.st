PROGRAM main
  VAR_INPUT stop : BOOL; END_VAR
  VAR motor : BOOL; END_VAR
  VAR i : USINT; END_VAR
  FOR i := 250 TO 255 DO motor := TRUE; END_FOR;
  motor := NOT stop;
END_PROGRAM
