FUNCTION Watch : INT
  VAR_INPUT level : INT; END_VAR
  VAR_OUTPUT twice : INT; END_VAR
  twice := 2 * level; Watch := level + 1;
END_FUNCTION

FUNCTION_BLOCK Tally
  VAR_OUTPUT n : INT; END_VAR
  n := n + 1;
  IF n > 5 THEN ENO := FALSE; END_IF;
END_FUNCTION_BLOCK

FUNCTION_BLOCK Marked
  VAR_OUTPUT ENO : BOOL; low : BOOL; END_VAR
  low := NOT low;
END_FUNCTION_BLOCK

PROGRAM main
  VAR_INPUT go : BOOL; k : INT; END_VAR
  VAR
    kept : Tally; own : Marked; pulse : TP;
    calls, result, doubled, quotient, chosen : INT;
    keptOk, ownOk, called, divided, found, low, pulseOk, both : BOOL;
  END_VAR
  INITIAL_STEP Run: Work(N); END_STEP
  ACTION Work:
    kept(EN := go);
    kept(n => calls);
    keptOk := kept.ENO;
    own(EN := go, ENO => ownOk, low => both);
    pulse(EN := go, IN := TRUE, PT := T#1s, ENO => pulseOk);
    pulse(Q => low, ENO => low);
    result := Watch(EN := go, level := k, twice => doubled, ENO => called);
    quotient := DIV(EN := go, IN1 := 12, IN2 := k, ENO => divided);
    chosen := MUX(K := k, IN0 := result, IN1 := doubled, ENO => found);
  END_ACTION
END_PROGRAM

CONFIGURATION conf
  RESOURCE res ON PLC
    TASK cyclic(INTERVAL := T#100ms, PRIORITY := 0);
    PROGRAM inst0 WITH cyclic : main;
  END_RESOURCE
END_CONFIGURATION
