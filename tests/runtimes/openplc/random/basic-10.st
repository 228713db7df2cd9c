(* A random chart, seed 900 *)
PROGRAM main
  VAR_INPUT
    inA : BOOL;
    inB : BOOL;
    inC : BOOL;
    inD : BOOL;
    numIn : INT;
  END_VAR
  VAR_OUTPUT
    Out1 : BOOL;
    Out2 : BOOL;
    Out3 : BOOL := TRUE;
    Out4 : BOOL;
    Out5 : BOOL;
    Out6 : BOOL;
  END_VAR
  VAR
    flag1 : BOOL := TRUE;
    flag2 : BOOL;
    flag3 : BOOL := TRUE;
    num1 : INT := 2;
    num2 : INT;
    num3 : INT := 6;
  END_VAR

  INITIAL_STEP St0:
    Act8(N);
  END_STEP

  STEP St1:
    Act2(N);
    Act3(N);
    Act1(P);
  END_STEP

  STEP St2:
    Act7(P);
  END_STEP

  STEP St3:
    Act6(R);
    Out3(N);
    Act8(R);
    Out1(N);
    Act3(N);
  END_STEP

  STEP St4:
    Out1(R);
  END_STEP

  STEP St5:
    Out4(N);
    Out2(N);
    Act4(N);
    Out5(N);
  END_STEP

  STEP St6:
    Act4(N);
    Out4(N);
  END_STEP

  STEP St7:
    Act8(N);
    Out4(P);
    Out6(P);
  END_STEP

  STEP St8:
    Act6(N);
    Act2(N);
    Act5(S);
  END_STEP

  STEP St9:
    Out1(N);
    Act5(R);
  END_STEP

  STEP St10:
    Out1(R);
  END_STEP

  STEP St11:
    Act7(P);
  END_STEP

  STEP St12:
    Act6(N);
    Act3(N);
  END_STEP

  TRANSITION Tr0 FROM St0 TO St1
    := NOT inB AND St0.T < T#150ms OR inC AND NOT inC;
  END_TRANSITION

  TRANSITION Tr1 FROM St1 TO St2
    := inB;
  END_TRANSITION

  TRANSITION Tr2 FROM St1 TO St1
    := inD AND inB;
  END_TRANSITION

  TRANSITION Tr3 FROM St3 TO St4
    := St3.T >= T#30ms;
  END_TRANSITION

  TRANSITION Tr4 FROM St5 TO St6
    := NOT inB AND (num2 + 9) > num1 OR inA AND NOT inC;
  END_TRANSITION

  TRANSITION Tr5 FROM St6 TO St7
    := St6.T >= T#200ms;
  END_TRANSITION

  TRANSITION Tr6 FROM St8 TO St9
    := NOT inA AND flag2 OR NOT inA AND inC;
  END_TRANSITION

  TRANSITION Tr7 FROM St9 TO St10
    := num3 > num3 OR St9.T > T#100ms;
  END_TRANSITION

  TRANSITION Tr8 FROM St2 TO St3
    := inA AND inC AND inD;
  END_TRANSITION

  TRANSITION Tr9 FROM St4 TO St11
    := TRUE;
  END_TRANSITION

  TRANSITION Tr10 FROM St2 TO St5
    := inA AND NOT inC AND inD;
  END_TRANSITION

  TRANSITION Tr11 FROM St7 TO St11
    := NOT inA AND St7.T >= T#1s200ms;
  END_TRANSITION

  TRANSITION Tr12 FROM St2 TO St8
    := inA AND inC AND NOT inD;
  END_TRANSITION

  TRANSITION Tr13 FROM St10 TO St11
    := NOT inC AND num3 > 10 OR NOT inC AND NOT inB;
  END_TRANSITION

  TRANSITION Tr14 FROM St11 TO St12
    := inA;
  END_TRANSITION

  TRANSITION Tr15 FROM St12 TO St0
    := num3 < 2 OR St12.T >= T#500ms;
  END_TRANSITION

  TRANSITION Tr16 FROM St1 TO St0
    := inD AND inA;
  END_TRANSITION

  ACTION Act1:
    num2 := numIn * num1;
  END_ACTION

  ACTION Act2:
    IF (num3 MOD 8) > num1 THEN
      flag2 := inD AND inC;
      num2 := (numIn / 11) * 8;
    END_IF;
  END_ACTION

  ACTION Act3:
    flag2 := St6.T > T#50ms OR inD;
    Out6 := St11.T < T#1s500ms OR (num3 + num2) >= numIn;
    num3 := -num3;
  END_ACTION

  ACTION Act4:
    num2 := (num2 + 5) * 4;
    flag3 := (num2 + 10) > num1;
  END_ACTION

  ACTION Act5:
    flag2 := (numIn - num1) < numIn;
    num2 := num2 MOD 4;
  END_ACTION

  ACTION Act6:
    num3 := (num2 / 9) MOD (num3 MOD 4 + 5);
    flag1 := NOT flag1;
  END_ACTION

  ACTION Act7:
    num3 := num3 - num2;
  END_ACTION

  ACTION Act8:
    num3 := num3 + 100;
    flag2 := NOT inC;
    num1 := num2 - (-3);
  END_ACTION
END_PROGRAM
