---
ID: "b5f2c6cc-ca2b-5fdd-a5a8-8dbdaa4c6357"
Parent: "3deb9aca-caf0-5247-b5aa-864dd04099c6"
Template: "ca43248b-767b-5f18-be28-b59872579224"
Path: /sitecore/content/Aspen/Home/Data/Hero
DB: master
SharedFields:
- ID: "2f3bd9c1-5e3b-5228-9ac4-4a8aaaf61b6f"
  Hint: Dark Picture
  Value: |
    <image mediaid="{391E40C6-2DD9-54E0-BFBF-CF564508579C}" />
- ID: "b9a80bdc-90d7-5a5e-8cc1-ce9e6fc0a97a"
  Hint: Picture
  Value: |
    <image mediaid="{B9161EB4-4ABA-5E74-BE91-E1257AF11BA5}" />
- ID: "ba3f86a2-4a1c-4d78-b63d-91c2779c1b5e"
  Hint: __Sortorder
  Value: 100
Languages:
- Language: ar
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "4ef1f08d-2908-5b77-9c2c-6bc8621bfe0e"
      Hint: Link
      Value: |
        <link text="اختر كوخك" linktype="internal" id="{210946C7-416F-5138-94DC-4F54F243A9FE}" />
    - ID: "509e17c4-89a2-5265-a7ab-def9e7e32010"
      Hint: Second Link
      Value: |
        <link text="تعرّف على الدروب" linktype="internal" id="{157A0B0F-969D-595B-8599-BB4037A0C806}" />
- Language: da
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "4ef1f08d-2908-5b77-9c2c-6bc8621bfe0e"
      Hint: Link
      Value: |
        <link text="Vælg din hytte" linktype="internal" id="{210946C7-416F-5138-94DC-4F54F243A9FE}" />
    - ID: "509e17c4-89a2-5265-a7ab-def9e7e32010"
      Hint: Second Link
      Value: |
        <link text="Se stierne" linktype="internal" id="{157A0B0F-969D-595B-8599-BB4037A0C806}" />
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "4ef1f08d-2908-5b77-9c2c-6bc8621bfe0e"
      Hint: Link
      Value: |
        <link text="Choose your cabin" linktype="internal" id="{210946C7-416F-5138-94DC-4F54F243A9FE}" />
    - ID: "509e17c4-89a2-5265-a7ab-def9e7e32010"
      Hint: Second Link
      Value: |
        <link text="See the trails" linktype="internal" id="{157A0B0F-969D-595B-8599-BB4037A0C806}" />
