PROGRAM P
  VAR_OUTPUT in_byte : BYTE; as_bit, apart : BOOL; END_VAR
  VAR
    ninth AT %MX0.8 : BOOL;
    second AT %MB1 : BYTE;
    tenth AT %MX4.9 : BOOL;
    alias AT %MX5.1 : BOOL;
    eleventh AT %MX4.10 : BOOL;
  END_VAR
  second := 0;
  alias := FALSE;
  eleventh := FALSE;
  ninth := TRUE;
  tenth := TRUE;
  in_byte := second;
  as_bit := alias;
  apart := eleventh;
END_PROGRAM
