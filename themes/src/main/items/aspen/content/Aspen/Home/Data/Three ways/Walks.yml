---
ID: "f5262b00-99ee-56e0-8342-00d41c3e2ffe"
Parent: "a42483ac-2783-5d10-92a1-89fd74f2aaeb"
Template: "33474add-b679-5176-b09b-d5edcd6c2acc"
Path: /sitecore/content/Aspen/Home/Data/Three ways/Walks
DB: master
SharedFields:
- ID: "ba3f86a2-4a1c-4d78-b63d-91c2779c1b5e"
  Hint: __Sortorder
  Value: 200
- ID: "d0bea4e7-d329-52df-aa60-a1eb9e751c69"
  Hint: Picture
  Value: |
    <image mediaid="{520EE227-6A55-54D6-B8E5-7D262AD57132}" />
Languages:
- Language: ar
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "728d0234-7706-585c-b47e-2fea37359cc4"
      Hint: Link
      Value: |
        <link text="اختر جولة" linktype="internal" id="{157A0B0F-969D-595B-8599-BB4037A0C806}" />
    - ID: "aa2b2de2-e51e-52fa-9a85-b738691d96e7"
      Hint: Heading
      Value: جولات مع مرشد
    - ID: "f7fc4ee3-a195-527d-994a-48939a155eaa"
      Hint: Text
      Value: ساعتان مع حارس الغابة، على مهل. كل يوم سبت، مهما كان الطقس.
- Language: da
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "728d0234-7706-585c-b47e-2fea37359cc4"
      Hint: Link
      Value: |
        <link text="Vælg en tur" linktype="internal" id="{157A0B0F-969D-595B-8599-BB4037A0C806}" />
    - ID: "aa2b2de2-e51e-52fa-9a85-b738691d96e7"
      Hint: Heading
      Value: Guidede ture
    - ID: "f7fc4ee3-a195-527d-994a-48939a155eaa"
      Hint: Text
      Value: To timer med en skovfoged, i den langsomste støvles tempo. Hver lørdag, i al slags vejr.
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "728d0234-7706-585c-b47e-2fea37359cc4"
      Hint: Link
      Value: |
        <link text="Pick a walk" linktype="internal" id="{157A0B0F-969D-595B-8599-BB4037A0C806}" />
    - ID: "aa2b2de2-e51e-52fa-9a85-b738691d96e7"
      Hint: Heading
      Value: Guided walks
    - ID: "f7fc4ee3-a195-527d-994a-48939a155eaa"
      Hint: Text
      Value: Two hours with a forester, at the pace of the slowest boot. Every Saturday, in any weather.
