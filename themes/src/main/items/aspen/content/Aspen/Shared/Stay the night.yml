---
ID: "cf3a7732-d624-5636-95d6-4b83eb34f103"
Parent: "ffad11a1-30d1-5c79-b142-43675e35f6d6"
Template: "94977450-fc62-5efa-9bc1-65868fa2cd48"
Path: /sitecore/content/Aspen/Shared/Stay the night
DB: master
SharedFields:
- ID: "ba3f86a2-4a1c-4d78-b63d-91c2779c1b5e"
  Hint: __Sortorder
  Value: 500
Languages:
- Language: ar
  Versions:
  - Version: 1
    Fields:
    - ID: "11970e5b-9ae4-5f32-8e78-ec1fcda8d28f"
      Hint: Heading
      Value: اجعلها عطلة كاملة
    - ID: "1fbc7a33-8fc6-52d2-bba2-a016f14c44f8"
      Hint: Link
      Value: |
        <link text="شاهد الأكواخ" linktype="internal" id="{210946C7-416F-5138-94DC-4F54F243A9FE}" />
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "f6fd1832-ac6a-5f06-967e-811d3eeaf095"
      Hint: Text
      Value: تكون الغابة في أجمل حالاتها بعد أن يغادر زوار النهار.
- Language: da
  Versions:
  - Version: 1
    Fields:
    - ID: "11970e5b-9ae4-5f32-8e78-ec1fcda8d28f"
      Hint: Heading
      Value: Gør det til en weekend
    - ID: "1fbc7a33-8fc6-52d2-bba2-a016f14c44f8"
      Hint: Link
      Value: |
        <link text="Se hytterne" linktype="internal" id="{210946C7-416F-5138-94DC-4F54F243A9FE}" />
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "f6fd1832-ac6a-5f06-967e-811d3eeaf095"
      Hint: Text
      Value: Skoven er smukkest, når dagens gæster er taget hjem.
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "11970e5b-9ae4-5f32-8e78-ec1fcda8d28f"
      Hint: Heading
      Value: Make a weekend of it
    - ID: "1fbc7a33-8fc6-52d2-bba2-a016f14c44f8"
      Hint: Link
      Value: |
        <link text="See the cabins" linktype="internal" id="{210946C7-416F-5138-94DC-4F54F243A9FE}" />
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "f6fd1832-ac6a-5f06-967e-811d3eeaf095"
      Hint: Text
      Value: The forest is at its best after the day’s visitors have gone home.
