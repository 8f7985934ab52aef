---
ID: "375bdf48-4bb8-5596-ad11-51198f4975d0"
Parent: "25cd0175-7e9b-5abf-ba91-8b17141bd83f"
Template: "45eb5e67-0166-5a49-ad3b-a16c9dc1074e"
Path: /sitecore/templates/Branches/Aspen/Landing page/$name
DB: master
SharedFields:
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
          s:ds="{DA9E374E-44FB-51AF-B7FF-6F22208F3918}"
          s:id="{FF0735B9-F46D-5AAB-B854-C364E46CD364}" />
        <r
          uid="{8802BBF3-6090-533E-8A41-4FBF3BCC112F}"
          s:ds="{C6096CA5-849D-5C6A-AEEA-08CE155A5EFE}" />
      </d>
    </r>
Languages:
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "bf9caeb0-69bd-5b1f-8e76-40a28ef8aa1d"
      Hint: Body
      Value: <p>Say in a sentence what visitors find here.</p>
    - ID: "fc00acfa-900a-545b-9f17-e979e58e5868"
      Hint: Title
      Value: $name
