PROGRAM main
  VAR_INPUT button : BOOL; END_VAR
  VAR released : F_TRIG; END_VAR
  released(CLK := button);
END_PROGRAM
