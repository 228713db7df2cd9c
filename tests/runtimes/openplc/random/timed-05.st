(* A random chart, seed 100401 *)
PROGRAM main
  VAR_INPUT
    inA : BOOL;
    inB : BOOL;
    inC : BOOL;
    numIn : INT;
  END_VAR
  VAR_OUTPUT
    Out1 : BOOL;
    Out2 : BOOL;
    Out3 : BOOL;
    Out4 : BOOL;
  END_VAR
  VAR
    flag1 : BOOL := TRUE;
    flag2 : BOOL := TRUE;
    flag3 : BOOL := TRUE;
    num1 : INT := 2;
    num2 : INT;
    num3 : INT := 6;
    span : TIME;
    rtrig_2_q : BOOL;
    ftrig_1_q : BOOL;
    ftrig_1 : F_TRIG;
    rtrig_2 : R_TRIG;
  END_VAR

  INITIAL_STEP St0:
    Act3(D, T#600ms);
    Always(S);
  END_STEP

  STEP St1:
    Act3(R);
    Act4(D, T#100ms);
  END_STEP

  STEP St2:
    Out2(N);
    Out3(DS, T#30ms);
  END_STEP

  STEP St3:
    Out1(D, T#70ms);
    Act6(N);
    Out3(R);
    Out2(N);
    Act5(N);
  END_STEP

  STEP St4:
    Out1(D, T#70ms);
    Out1(D, T#0ms);
    Act5(N);
    Act6(N);
  END_STEP

  STEP St5:
    Act2(N);
    Act3(D, T#600ms);
    Out3(P);
    Act6(R);
  END_STEP

  STEP St6:
    Act2(R);
  END_STEP

  STEP St7:
    Out4(L, T#600ms);
    Act1(L, T#150ms);
    Out2(N);
  END_STEP

  TRANSITION Tr0 FROM St1 TO St2
    := rtrig_2.Q OR St1.T >= T#750ms;
  END_TRANSITION

  TRANSITION Tr1 (PRIORITY := 4) FROM St2 TO St3
    := St2.T >= T#333ms;
  END_TRANSITION

  TRANSITION Tr2 (PRIORITY := 1) FROM St2 TO St1
    := NOT inB AND St2.T >= T#1s;
  END_TRANSITION

  TRANSITION Tr3 (PRIORITY := 3) FROM St4 TO St5
    := inA XOR inC;
  END_TRANSITION

  TRANSITION Tr4 (PRIORITY := 2) FROM St4 TO St4
    := inA AND St4.T > T#500ms;
  END_TRANSITION

  TRANSITION Tr5 (PRIORITY := 5) FROM St0 TO St1
    := (NOT inB) AND St0.T >= T#100ms;
  END_TRANSITION

  TRANSITION Tr6 FROM St3 TO St6
    := inB XOR inB;
  END_TRANSITION

  TRANSITION Tr7 (PRIORITY := 3) FROM St0 TO St4
    := inA XOR inC;
  END_TRANSITION

  TRANSITION Tr8 (PRIORITY := 1) FROM St5 TO St6
    := inC;
  END_TRANSITION

  TRANSITION Tr9 (PRIORITY := 4) FROM St0 TO St6
    := (inA XOR NOT inB) AND St0.T >= T#100ms;
  END_TRANSITION

  TRANSITION Tr10 FROM St6 TO St7
    := inB AND St6.T >= T#333ms;
  END_TRANSITION

  TRANSITION Tr11 FROM St7 TO St0
    := TRUE;
  END_TRANSITION

  TRANSITION Tr12 (PRIORITY := 0) FROM St0 TO St0
    := (inB AND NOT inA) AND St0.T >= T#100ms;
  END_TRANSITION

  ACTION Act1:
    num3 := num3 - 3;
    IF inC OR NOT inC THEN
      flag1 := NOT inB;
    ELSE
      num3 := (numIn * num1) / 2;
      IF numIn < num1 THEN
        num2 := numIn / 5;
      END_IF;
    END_IF;
    span := St5.T + St6.T;
  END_ACTION

  ACTION Act2:
    num2 := num2 + 2;
  END_ACTION

  ACTION Act3:
    num3 := num2 + numIn;
    IF inB AND inB THEN
      rtrig_2(CLK := inC);
      rtrig_2_q := rtrig_2.Q;
      num3 := num3 - 7;
    ELSE
      IF NOT flag1 THEN
        num2 := -num2;
        flag2 := numIn = 2;
      END_IF;
      num1 := (numIn - num2) - (num2 + num1);
    END_IF;
    IF NOT Out4 AND inA THEN
      num3 := -num1;
      flag3 := inB;
    ELSE
      num1 := num1 - num2;
      num2 := (-num2) / (num1 MOD 4 + 5);
    END_IF;
  END_ACTION

  ACTION Act4:
    num3 := num3 + 2;
    IF (inC) XOR (inC) THEN
      num1 := num2 MOD 11;
    END_IF;
  END_ACTION

  ACTION Act5:
    flag2 := rtrig_2.Q;
    rtrig_2(CLK := NOT inC);
    rtrig_2_q := rtrig_2.Q;
  END_ACTION

  ACTION Act6:
    num3 := numIn + num1;
  END_ACTION

  ACTION Always:
    ftrig_1(CLK := inB);
    ftrig_1_q := ftrig_1.Q;
  END_ACTION
END_PROGRAM
