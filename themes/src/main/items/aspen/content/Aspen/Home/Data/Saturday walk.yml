---
ID: "68b9188b-f277-5115-97cc-4232f5794543"
Parent: "3deb9aca-caf0-5247-b5aa-864dd04099c6"
Template: "94977450-fc62-5efa-9bc1-65868fa2cd48"
Path: /sitecore/content/Aspen/Home/Data/Saturday walk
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
      Value: امشِ معنا يوم السبت
    - ID: "1fbc7a33-8fc6-52d2-bba2-a016f14c44f8"
      Hint: Link
      Value: |
        <link text="شاهد المسارات" linktype="internal" id="{157A0B0F-969D-595B-8599-BB4037A0C806}" />
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "f6fd1832-ac6a-5f06-967e-811d3eeaf095"
      Hint: Text
      Value: في العاشرة عند بوابة المنشرة. الجولة مجانية ولا تحتاج إلى حجز.
- Language: da
  Versions:
  - Version: 1
    Fields:
    - ID: "11970e5b-9ae4-5f32-8e78-ec1fcda8d28f"
      Hint: Heading
      Value: Gå med os på lørdag
    - ID: "1fbc7a33-8fc6-52d2-bba2-a016f14c44f8"
      Hint: Link
      Value: |
        <link text="Se ruterne" linktype="internal" id="{157A0B0F-969D-595B-8599-BB4037A0C806}" />
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "f6fd1832-ac6a-5f06-967e-811d3eeaf095"
      Hint: Text
      Value: Klokken ti ved savværkets port. Det er gratis og kræver ingen tilmelding.
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "11970e5b-9ae4-5f32-8e78-ec1fcda8d28f"
      Hint: Heading
      Value: Walk with us on Saturday
    - ID: "1fbc7a33-8fc6-52d2-bba2-a016f14c44f8"
      Hint: Link
      Value: |
        <link text="See the routes" linktype="internal" id="{157A0B0F-969D-595B-8599-BB4037A0C806}" />
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "f6fd1832-ac6a-5f06-967e-811d3eeaf095"
      Hint: Text
      Value: Ten o’clock at the sawmill gate. It is free, and there is no need to book.
