---
ID: "0888be15-a56d-5ed8-8ce1-5c495f6e864e"
Parent: "cd2c94c1-4d6c-59c2-b97c-f102af403f28"
Template: "cd2c94c1-4d6c-59c2-b97c-f102af403f28"
Path: /sitecore/templates/Aspen/Article/__Standard Values
DB: master
SharedFields:
- ID: "ca9b9f52-4fb0-4f87-a79f-24dea62cda65"
  Hint: __Default workflow
  Value: "{5BFA8564-3AED-5821-8F7E-F001BF8C3DD2}"
- ID: "f1a1fe9e-a60c-4ddb-a3a0-bb5b29fe732e"
  Hint: __Renderings
  Type: layout
  Value: |
    <r xmlns:p="p" xmlns:s="s"
      p:p="1">
      <d
        id="{FE5D7FDF-89C0-4D99-9AA3-B5FBD009C9F3}">
        <r
          uid="{DC38ECB3-9145-5445-AFE0-7C5F574010BA}"
          s:id="{FBEC9A94-EEA6-56EA-9BF7-D6238A6AD4EC}" />
        <r
          uid="{33B8AD25-2875-51FB-A731-A7D041B32882}"
          p:after="*[1=2]"
          s:ds="query:$site/Shared/More stories | {F4F2EEBD-C81A-5B31-A3EA-79AD8642926B}"
          s:id="{E503CEBB-AA0B-59F1-B257-1FD7E5E72E8D}"
          s:ph="main" />
      </d>
    </r>
- ID: "fd4e2050-186c-4375-8b99-e8a85dd7436e"
  Hint: __Enable item fallback
  Type: Checkbox
  Value: 1
Languages:
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "ca24ee72-2cec-59fb-849c-5cd6aa399d0e"
      Hint: Date
      Value: $now
