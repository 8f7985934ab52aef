---
ID: "1b28d12d-ba1d-59ef-9f09-ea74b0a63bbb"
Parent: "3deb9aca-caf0-5247-b5aa-864dd04099c6"
Template: "0d8356c4-20f3-5c4e-aed9-48f980af7242"
Path: /sitecore/content/Aspen/Home/Data/How we work
DB: master
SharedFields:
- ID: "b07262ff-e1ba-55c9-abb3-ea56c8eff825"
  Hint: Picture
  Value: |
    <image mediaid="{1D43D784-557F-5953-B810-430D9C139887}" />
- ID: "ba3f86a2-4a1c-4d78-b63d-91c2779c1b5e"
  Hint: __Sortorder
  Value: 300
Languages:
- Language: ar
  Versions:
  - Version: 1
    Fields:
    - ID: "1d5adbad-c839-5362-8b5c-edf2265421c7"
      Hint: Text
      Value: <p>في كل شتاء نقيس الغابة قطعة قطعة، ثم نقطع أشجارًا متفرقة، لا سفوحًا كاملة. أما أقدم الأشجار فتبقى في مكانها، للبوم ولمن يأتي بعدنا.</p>
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "803ea985-7674-5e04-bd91-45ebc778eb9f"
      Hint: Heading
      Value: نأخذ أقل مما تُنبته الغابة
    - ID: "bf2a1a93-eb6c-54a4-9722-612a40767ddc"
      Hint: Label
      Value: كيف نعمل
- Language: da
  Versions:
  - Version: 1
    Fields:
    - ID: "1d5adbad-c839-5362-8b5c-edf2265421c7"
      Hint: Text
      Value: <p>Hver vinter måler vi hver eneste bevoksning. Så fælder vi enkelte træer, aldrig hele skråninger. De ældste bliver stående, for uglerne og for dem, der kommer efter os.</p>
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "803ea985-7674-5e04-bd91-45ebc778eb9f"
      Hint: Heading
      Value: Vi tager mindre, end skoven giver
    - ID: "bf2a1a93-eb6c-54a4-9722-612a40767ddc"
      Hint: Label
      Value: Sådan arbejder vi
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "1d5adbad-c839-5362-8b5c-edf2265421c7"
      Hint: Text
      Value: <p>Each winter we measure every stand. Then we fell single trees, never whole slopes. The oldest ones stay where they are, for the owls and for whoever comes next.</p>
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "803ea985-7674-5e04-bd91-45ebc778eb9f"
      Hint: Heading
      Value: We take less than the forest grows
    - ID: "bf2a1a93-eb6c-54a4-9722-612a40767ddc"
      Hint: Label
      Value: How we work
