(* A random chart, seed 1300 *)
PROGRAM main
  VAR_INPUT
    inA : BOOL;
    inB : BOOL;
    inC : BOOL;
    inD : BOOL;
    inE : BOOL;
    numIn : INT;
  END_VAR
  VAR_OUTPUT
    Out1 : BOOL;
    Out2 : BOOL;
    Out3 : BOOL;
    Out4 : BOOL;
    Out5 : BOOL;
    Out6 : BOOL;
    Out7 : BOOL;
  END_VAR
  VAR
    flag1 : BOOL := TRUE;
    flag2 : BOOL;
    flag3 : BOOL := TRUE;
    num1 : INT;
    num2 : INT;
    num3 : INT;
  END_VAR

  INITIAL_STEP St0:
    Act8(N);
  END_STEP

  STEP St1:
  END_STEP

  STEP St2:
  END_STEP

  STEP St3:
    Act1(N);
    Act5(N);
  END_STEP

  STEP St4:
    Act1(N);
  END_STEP

  STEP St5:
    Out3(R);
    Act7(P);
  END_STEP

  STEP St6:
    Act10(N);
    Out2(S);
  END_STEP

  STEP St7:
    Act4(P);
  END_STEP

  STEP St8:
    Out3(S);
    Act4(P);
    Out4(N);
    Act2(N);
  END_STEP

  STEP St9:
    Out6(N);
    Act8(R);
    Out2(R);
    Out4(N);
    Act9(N);
  END_STEP

  STEP St10:
    Out5(S);
  END_STEP

  STEP St11:
    Out7(N);
    Act1(N);
    Out5(R);
    Out1(N);
  END_STEP

  STEP St12:
  END_STEP

  STEP St13:
    Act6(P);
  END_STEP

  STEP St14:
    Act2(R);
    Act7(R);
    Out2(N);
  END_STEP

  STEP St15:
    Act3(N);
    Act7(P);
  END_STEP

  STEP St16:
    Act3(N);
  END_STEP

  TRANSITION FROM St8 TO St9
    := inA XOR inB;
  END_TRANSITION

  TRANSITION FROM (St13, St14) TO St15
    := inD AND NOT Out1 OR NOT inE AND inE;
  END_TRANSITION

  TRANSITION FROM St3 TO St6
    := inD AND NOT inE AND inA;
  END_TRANSITION

  TRANSITION FROM St9 TO St10
    := numIn <= 2 OR St9.T > T#750ms;
  END_TRANSITION

  TRANSITION FROM St3 TO St4
    := inD AND inE AND inA;
  END_TRANSITION

  TRANSITION FROM St11 TO St11
    := NOT inD AND NOT inD;
  END_TRANSITION

  TRANSITION FROM St0 TO St1
    := (numIn * 8) < 6 OR St0.T >= T#400ms;
  END_TRANSITION

  TRANSITION FROM St6 TO St7
    := NOT inC AND (num1 - 10) = numIn OR inD AND NOT inE;
  END_TRANSITION

  TRANSITION FROM St7 TO St11
    := inD AND inA;
  END_TRANSITION

  TRANSITION FROM St11 TO St12
    := St11.T >= T#1200ms;
  END_TRANSITION

  TRANSITION FROM St16 TO St0
    := inD AND St10.T > T#750ms OR inD AND inD;
  END_TRANSITION

  TRANSITION FROM St7 TO St1
    := inD AND NOT inA;
  END_TRANSITION

  TRANSITION FROM St3 TO St8
    := inD AND inE AND NOT inA;
  END_TRANSITION

  TRANSITION FROM St12 TO St0
    := inE AND NOT inB;
  END_TRANSITION

  TRANSITION FROM St1 TO St3
    := num2 = (-4) OR St1.T > T#250ms;
  END_TRANSITION

  TRANSITION FROM St0 TO St2
    := NOT inD;
  END_TRANSITION

  TRANSITION FROM St5 TO St11
    := inE AND num1 <= 0 OR NOT inA AND inE;
  END_TRANSITION

  TRANSITION FROM St4 TO St5
    := flag3 OR St4.T >= T#150ms;
  END_TRANSITION

  TRANSITION FROM St12 TO (St13, St14)
    := inE AND inB;
  END_TRANSITION

  TRANSITION FROM St2 TO St3
    := TRUE;
  END_TRANSITION

  TRANSITION FROM St10 TO St11
    := inE;
  END_TRANSITION

  TRANSITION FROM St15 TO St16
    := (num3 + num2) < (-5) OR St15.T > T#300ms;
  END_TRANSITION

  ACTION Act9:
    IF inC THEN
      num3 := -numIn;
    END_IF;
    flag3 := NOT flag3;
    flag1 := flag1 OR numIn > num2;
  END_ACTION

  ACTION Act5:
    num2 := num2 + 3;
  END_ACTION

  ACTION Act6:
    num1 := (num2 - (-5)) + (num3 + numIn);
    num2 := num2 + 3;
  END_ACTION

  ACTION Act7:
    IF inC AND (numIn MOD 11) <= num3 THEN
      num3 := (num3 * 8) / 8;
      num3 := num3 + 3;
    END_IF;
  END_ACTION

  ACTION Act3:
    num2 := num2 - 100;
    IF NOT (flag1 AND NOT flag3) THEN
      num2 := num2 + 3;
    ELSE
      num1 := -num2;
    END_IF;
    flag2 := (num3 / (num2 MOD 4 + 5)) < (-1);
  END_ACTION

  ACTION Act4:
    num2 := num2 / 9;
    IF (inE) XOR (NOT Out2) THEN
      num1 := num1 / (num3 MOD 4 + 5);
      num1 := num1 / 4;
    ELSIF (num1 / (num3 MOD 4 + 5)) <> numIn THEN
      num1 := num2 MOD 3;
    END_IF;
  END_ACTION

  ACTION Act8:
    num1 := numIn - 2;
    num1 := (numIn MOD (num3 MOD 4 + 5)) + (num1 MOD 3);
    num2 := num3 - num1;
  END_ACTION

  ACTION Act10:
    num3 := (numIn + numIn) + (num3 / 7);
    num3 := numIn - (-20539);
  END_ACTION

  ACTION Act1:
    IF (num2 - num1) < 9 OR inD THEN
      num2 := num3 / (num1 MOD 4 + 5);
      num2 := num2 + 7;
    ELSE
      num3 := (num1 * 9) / 5;
    END_IF;
  END_ACTION

  ACTION Act2:
    num2 := num2 - 9000;
  END_ACTION
END_PROGRAM
